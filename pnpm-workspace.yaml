packages:
  - packages/*
  - test
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: false
  "@parcel/watcher": false
  unrs-resolver: false
