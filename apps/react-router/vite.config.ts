import { reactRouter } from '@react-router/dev/vite';
import loquo from 'loquo/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [loquo({ types: 'app/loquo-env.d.ts' }), reactRouter()] });
