export { Level } from '../Model/Stock';
