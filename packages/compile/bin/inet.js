#!/usr/bin/env node
// A package manager links a command only if its file exists at install time, which is before the build.
await import('../dist/inet.js');
