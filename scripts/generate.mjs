// Writes the parts of the package that follow from custom-elements.json.
import { copyFileSync } from 'node:fs';
import { editorFiles } from './generate/editors.mjs';
import { reactFiles } from './generate/react.mjs';
import { typingFiles } from './generate/typings.mjs';
import { writeToDist } from './generate/write.mjs';

writeToDist({ ...reactFiles(), ...typingFiles(), ...editorFiles() });
copyFileSync('src/placeholders.css', 'dist/cdn/placeholders.css');
