import { flushSync, hydrate, mount } from 'svelte';
import App from './App.svelte';

const target = document.getElementById('app');
(target.firstChild ? hydrate : mount)(App, { target });
flushSync();
document.title = 'Ready';
