packages:
  - apps/*
  - packages/*

# esbuild's binary comes as an optional dependency; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
