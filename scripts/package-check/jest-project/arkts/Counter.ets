import router from '@ohos.router';
import { track } from 'some-ohpm-package';
import { labelOf, Step } from './Model/label';

@Entry
@Component
struct Counter {
  @StorageLink('visits') visits: number = 0;
  @State count: number = 0;
  step: Step = { by: 1 };

  aboutToAppear() {
    this.visits++;
  }

  build() {
    Column() {
      Text(labelOf(this.count)).width(200).onClick(() => {
        this.count += this.step.by;
      })
      Button('Back').onClick(() => router.back())
      Button('Track').onClick(() => track())
    }
  }
}
