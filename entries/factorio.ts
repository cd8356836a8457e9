export { localise, localisedMsg, type LocalisedString } from '@loquo/formats';
