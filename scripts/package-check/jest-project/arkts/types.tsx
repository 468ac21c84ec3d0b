/// <reference types="react-arkui/ets" />
import { AppStorage } from 'react-arkui/arkts';
import Counter, { Other } from './Counter.ets';

export const pages = [<Counter />, <Other count={AppStorage.get<number>('visits')} />];
