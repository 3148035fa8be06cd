import type { Configuration } from 'electron-builder';

const DEB_DEPENDS = [
  'libgtk-3-0',
  'libnotify4',
  'libnss3',
  'libxss1',
  'libxtst6',
  'libatspi2.0-0',
  'libuuid1',
  'libsecret-1-0',
  'xdg-utils',
];

export const configuration: Configuration = {
  appId: 'app.tropiplan.desktop',
  productName: 'Tropiplan',
  copyright: 'Copyright © 2026 The Tropiplan authors',
  directories: { output: 'release', buildResources: 'build' },
  artifactName: 'tropiplan-${version}-${os}-${arch}.${ext}',
  icon: 'build/icon.png',
  files: ['dist/app/**', '!node_modules/**'],
  extraResources: ['LICENSE', { from: 'dist/THIRD-PARTY-LICENSES.txt', to: 'THIRD-PARTY-LICENSES.txt' }],
  npmRebuild: false,
  fileAssociations: [
    { ext: 'tplan', name: 'Tropiplan plan', mimeType: 'application/x-tropiplan', role: 'Editor' },
  ],
  electronFuses: {
    runAsNode: false,
    enableCookieEncryption: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    resetAdHocDarwinSignature: true,
  },
  // electron-builder registers file types only for an installation that is for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  win: { target: 'nsis' },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.business',
    darkModeSupport: true,
  },
  linux: {
    target: ['AppImage', 'deb'],
    category: 'Office',
    executableName: 'tropiplan-app',
    maintainer: 'The Tropiplan authors',
    // The desktop matches windows to their entry by `desktopName` in package.json.
    syncDesktopName: true,
  },
  // electron-builder's own list lacks the last two, without which Electron does not start.
  deb: { depends: [...DEB_DEPENDS, 'libgbm1', 'libasound2t64 | libasound2'] },
  // Without this the AppImage's entry turns Chromium's sandbox off, even where it would work.
  appImage: { executableArgs: [] },
};
