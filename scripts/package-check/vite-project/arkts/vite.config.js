import { arkts } from 'react-arkui/vite';

export default { plugins: [arkts()] };
