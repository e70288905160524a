import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './Wrapped';

export const render = () => renderToString(createElement(App));
