import router from '@ohos.router';
import vibrator from '@ohos.vibrator';
import { Level, levelOf } from './model/stock';

@Entry
@Component
struct Shelf {
  @State count: number = 0;

  build() {
    Column() {
      Text(Level[levelOf(this.count)])
      Button('Take').onClick(() => {
        levelOf(this.count - 1);
      })
      Button('Leave').onClick(() => router.back())
      Button('Buzz').onClick(() => vibrator.vibrate(10))
      Row() {
        Text('Too wide').width(500)
      }
      .width(100)
    }
  }
}
