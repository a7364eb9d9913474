/** The runner bundles this file with React 18 in the place of 19. */
import { expect } from 'chai';
import { version } from 'react';
import './react.browser.js';

it('is React 18', () => expect(version).to.match(/^18\./));
