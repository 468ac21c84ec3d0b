// Rows of five nodes, under a counter. `bench/rows/arkts.tsx` has the same in JSX.
@Component
struct Line {
  @Prop index: number = 0;

  build() {
    Row({ space: 8 }) {
      Stack().width(24).height(24).backgroundColor('#D6E6FF').borderRadius(12)
      Text(`Trail ${this.index}`).fontSize(14).layoutWeight(1)
      Text('Easy').fontSize(12).fontColor('#4A5565')
      Button('Open').height(28).onClick(() => {})
    }
    .width('100%')
    .alignItems(VerticalAlign.Center)
  }
}

@Entry
@Component
struct Trails {
  rows: number[] = [];
  @StorageLink('count') count: number = 0;

  build() {
    Column() {
      Text(`Count ${this.count}`).id('count').width(200).height(20)
      ForEach(this.rows, (index: number) => {
        Line({ index: index })
      }, (index: number) => `${index}`)
    }
    .width('100%')
  }
}
