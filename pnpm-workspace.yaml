packages:
  - packages/*
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: false
  "@parcel/watcher": false
  unrs-resolver: false
