require('../../../scripts/load-source.cjs');
module.exports = require('../../../arkts/tools/jest-resolver.ts');
