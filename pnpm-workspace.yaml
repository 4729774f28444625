packages:
  - packages/*
  - test
  - test/bench

# esbuild's binary comes as an optional dependency, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild

# The tests want only the pages of these packages, which carry their own copies of all that they load.
overrides:
  lightbox2>jquery: '-'
  startbootstrap-sb-admin-2>@fortawesome/fontawesome-free: '-'
  startbootstrap-sb-admin-2>bootstrap: '-'
  startbootstrap-sb-admin-2>chart.js: '-'
  startbootstrap-sb-admin-2>datatables.net-bs4: '-'
  startbootstrap-sb-admin-2>jquery: '-'
  startbootstrap-sb-admin-2>jquery.easing: '-'
  todomvc>express: '-'
