// Where grunt.loadNpmTasks('inlinery') looks.
module.exports = require('../dist/grunt/index.js');
