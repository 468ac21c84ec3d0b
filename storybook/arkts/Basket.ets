@Observed
class Line {
  constructor(public name: string, public price: number, public count: number) {}
}

@Extend(Button)
function step(label: string) {
  .type(ButtonType.Circle)
  .size({ width: 36, height: 36 })
  .fontColor('#0A4FD6')
  .backgroundColor('#D6E6FF')
  .accessibilityText(label)
}

@Component
struct LineRow {
  @ObjectLink line: Line;
  @Link total: number;

  add(count: number) {
    this.line.count += count;
    this.total += count * this.line.price;
  }

  build() {
    Row({ space: 12 }) {
      Column({ space: 2 }) {
        Text(this.line.name).fontWeight(FontWeight.Medium)
        Text(`€${this.line.price} each`).fontSize(13).fontColor('#4A5565')
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)

      Button('-').step(`Fewer ${this.line.name}`).enabled(this.line.count > 0).onClick(() => this.add(-1))
      Text(`${this.line.count}`).width(20).textAlign(TextAlign.Center)
      Button('+').step(`More ${this.line.name}`).onClick(() => this.add(1))
    }
    .padding(12)
    .borderRadius(12)
    .backgroundColor(Color.White)
  }
}

@Entry
@Component
struct Basket {
  @Prop title: string = 'Basket';
  @State lines: Line[] = [new Line('Maps', 9, 1), new Line('Flasks', 24, 0), new Line('Socks', 12, 2)];
  @State total: number = 0;

  aboutToAppear() {
    this.total = this.lines.reduce((sum: number, line: Line) => sum + line.count * line.price, 0);
  }

  build() {
    Column({ space: 8 }) {
      Text(this.title).fontSize(24).fontWeight(FontWeight.Bold).width('100%')
      ForEach(this.lines, (line: Line) => {
        LineRow({ line: line, total: $total })
      }, (line: Line) => line.name)
      Blank()
      if (this.total >= 50) {
        Text('Delivery is free').fontColor('#0B6B4B')
      }
      Text(`Total: €${this.total}`).fontSize(20)
    }
    .size({ width: '100%', height: '100%' })
    .padding(16)
    .backgroundColor('#F1F3F6')
  }
}
