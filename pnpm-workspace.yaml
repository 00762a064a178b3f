packages:
  - apps/*
  - packages/*

# Their binaries come as optional dependencies; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  # A benchmark peer that needs a compiler, and is built by hand if at all.
  - node-calls-python
