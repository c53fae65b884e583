packages:
  - packages/*
  - apps/*
  - benchmarks
onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
