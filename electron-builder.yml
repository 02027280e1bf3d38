appId: app.menger.desktop
productName: Menger
copyright: Copyright © the Menger contributors
directories:
  output: release
  buildResources: assets/icons
icon: assets/icons/menger.png
publish: null

# Everything is bundled, so the archive holds no node_modules.
files:
  - dist/desktop/**
  - dist/renderer/**
  - LICENSE
npmRebuild: false
extraResources:
  - { from: dist/desktop/third-party-notices.txt, to: notices/desktop.txt }
  - { from: dist/renderer/third-party-notices.txt, to: notices/renderer.txt }

fileAssociations:
  - ext: menger
    name: Menger project
    description: Menger project
    mimeType: application/x-menger
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Setting fuses breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

linux:
  # A deb must name a home page, so it is made on request: see docs/desktop.md.
  target: [AppImage, tar.gz]
  syncDesktopName: true
  category: Science;Engineering
  maintainer: The Menger contributors
appImage:
  # The default is --no-sandbox.
  executableArgs: []
win:
  target: nsis
nsis:
  oneClick: false
  # The installer registers file types only when it installs for all users.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.productivity
