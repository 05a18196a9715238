packages:
  - packages/*
  - examples/*
  - bench
onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
