// A bundler drops this module, as the package declares no side effects for it, and makes the bindings a chunk of their
// own. Without one, as in a test, it runs, and nothing has to wait for them.
import { provideBindings } from '../bind';
import { Bindings } from './Bindings';

provideBindings(Bindings);
