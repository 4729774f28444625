packages:
  - packages/*
  - test

# esbuild's binary comes as an optional dependency, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
