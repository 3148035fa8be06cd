import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, HostEvent } from './bridge';

const bridge: Bridge = {
  connect(listener) {
    ipcRenderer.on('event', (_, event: HostEvent) => listener(event));
    return ipcRenderer.invoke('connect');
  },
  update: (document, patch) => ipcRenderer.send('update', { document, patch }),
  ask: (query) => ipcRenderer.invoke('ask', query),
  promptReply: (ticket) => ipcRenderer.sendSync('promptReply', ticket),
  cancel: () => ipcRenderer.send('cancel'),
  optimise: (patch, choices) => ipcRenderer.invoke('optimise', { patch, choices }),
  stopOptimising: () => ipcRenderer.send('stopOptimising'),
  act: (action) => ipcRenderer.invoke('act', action),
  async openDropped(file) {
    // The pinned Electron has no `webUtils`. A file that the page made up has no path.
    const path = webUtils?.getPathForFile(file);
    return path ? ipcRenderer.invoke('openDropped', path) : null;
  },
  flushed: () => ipcRenderer.send('flushed'),
};

contextBridge.exposeInMainWorld('tropiplan', bridge);
