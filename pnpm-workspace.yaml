packages:
  - .
  - packages/*
  - apps/*

ignoredBuiltDependencies:
  - esbuild
  - rs-module-lexer
