import { createElement, StrictMode, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './Wrapped';

function Marked() {
  useEffect(() => void (document.title = 'Ready'));
  return createElement(App);
}

const [box, app] = [
  document.getElementById('app'),
  createElement(StrictMode, null, createElement(Marked)),
];
if (box.firstChild) hydrateRoot(box, app);
else createRoot(box).render(app);
