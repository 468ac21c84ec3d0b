@ObservedV2
class Thing {
  @Trace packed: boolean;

  constructor(public name: string, packed: boolean = false) {
    this.packed = packed;
  }
}

@ComponentV2
struct Things {
  @Require @Param things: Thing[];

  build() {
    List({ space: 8 }) {
      Repeat<Thing>(this.things)
        .key((thing: Thing) => thing.name)
        .each((each: RepeatItem<Thing>) => {
          ListItem() {
            Row() {
              Text(each.item.name).layoutWeight(1)
              Toggle({ type: ToggleType.Checkbox, isOn: each.item.packed!! }).accessibilityText(each.item.name)
            }
            .padding(12)
            .borderRadius(12)
            .backgroundColor(Color.White)
          }
        })
    }
    .height('100%')
    .padding({ left: 16, right: 16 })
  }
}

@Entry
@ComponentV2
struct Packing {
  @Local things: Thing[] = [new Thing('Tent', true), new Thing('Stove'), new Thing('Compass')];
  @Local draft: string = '';
  @Local tab: number = 0;

  @Computed
  get left(): Thing[] {
    return this.things.filter((thing: Thing) => !thing.packed);
  }

  add() {
    if (this.draft === '' || this.things.some((thing: Thing) => thing.name === this.draft)) {
      return;
    }
    this.things.push(new Thing(this.draft));
    this.draft = '';
  }

  @Builder
  tabLabel(name: string, index: number) {
    Text(`${name} (${(index === 0 ? this.things : this.left).length})`)
      .fontColor(this.tab === index ? '#0A4FD6' : '#4A5565')
      .fontWeight(this.tab === index ? FontWeight.Bold : FontWeight.Normal)
  }

  build() {
    Column() {
      Row({ space: 8 }) {
        TextInput({ text: this.draft!!, placeholder: 'What else?' })
          .layoutWeight(1)
          .accessibilityText('A thing to pack')
          .onSubmit(() => this.add())
        Button('Add').backgroundColor('#0A4FD6').onClick(() => this.add())
      }
      .padding(16)

      Tabs({ barPosition: BarPosition.End, index: this.tab!! }) {
        TabContent() {
          Things({ things: this.things })
        }.tabBar(this.tabLabel('All', 0))

        TabContent() {
          Things({ things: this.left })
        }.tabBar(this.tabLabel('Left', 1))
      }
      .layoutWeight(1)
    }
    .size({ width: '100%', height: '100%' })
    .backgroundColor('#F1F3F6')
  }
}
