// The compiler must be there before anything that it compiles.
import '@angular/compiler';
import { provideZonelessChangeDetection, type ApplicationRef } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from 'recipe:Angular';
import { describeBinding } from './bindings.js';

let app: Promise<ApplicationRef>;
afterEach(async () => (await app).destroy());

describeBinding('Angular', (root) => {
  root.append(document.createElement('app-root'));
  app = bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
});
