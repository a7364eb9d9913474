/** `<color-input>` as a component for React 18 and 19. Importing it registers the element. */
import '../index.js';

export { ColorInput, type ColorInputProps } from './color-input.js';
