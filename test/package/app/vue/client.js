import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const box = document.getElementById('app');
(box.firstChild ? createSSRApp : createApp)(App).mount(box);
document.title = 'Ready';
