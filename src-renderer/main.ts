import './no-eval';
import '@fontsource-variable/inter/wght.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppShell from './shell/AppShell.vue';
import { connect } from './shell/connect';
import './styles/theme.css';
import './styles/controls.css';

const app = createApp(AppShell).use(createPinia());
void connect().then(() => app.mount('#app'));
