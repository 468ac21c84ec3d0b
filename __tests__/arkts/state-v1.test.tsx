import { watchConsole } from '../support/console';
import { buttons, logged, page } from './support/ets';

const console = watchConsole();

const MODELS = `
  class Place { name = 'Oslo' }
  class Trip { title = 'North'; place = new Place(); rename() { this.title = 'East' } }
  function ran(name: string): number { log(name); return 16 }`;

describe('@State', () => {
  test('runs again only the statements that read it', () => {
    const view = page(
      '@State a: number = 0; @State b: number = 0',
      `Row() { Text('a' + this.a).fontSize(ran('a')) }.height(ran('row'))
       Text('b' + this.b).fontSize(ran('b'))` + buttons({ go: 'this.a++; this.a++' }),
      MODELS,
    );
    expect(logged()).toEqual(['row', 'a', 'b']);
    view.tap('go');
    expect(logged()).toEqual(['a']);
    expect(view.texts()).toEqual(['a2', 'b0']);
  });

  test('a plain member shows its change only when its statement runs for another reason', () => {
    const view = page(
      'plain: number = 0; @State tick: number = 0',
      'Text(`${this.plain}`) \n Text(`${this.plain}/${this.tick}`)' +
        buttons({ plain: 'this.plain++', tick: 'this.tick++' }),
    );
    view.tap('plain');
    expect(view.texts()).toEqual(['0', '0/0']);
    view.tap('tick');
    expect(view.texts()).toEqual(['0', '1/1']);
  });

  test.each([
    ['assignment', 'this.trip = new Trip(); this.trip.place.name = "Rome"', 'North Rome'],
    ['the first level', 'this.trip.title = "West"', 'West Oslo'],
    ['a method of the object', 'this.trip.rename()', 'East Oslo'],
    ['a change through a local name', 'const trip = this.trip; trip.title = "West"', 'West Oslo'],
    ['no second level', 'this.trip.place.name = "Rome"', 'North Oslo'],
    ['no change past the proxy', 'shared.title = "West"', 'North Oslo'],
    ['no change by a method that build() passes it to', 'this.change(this.trip)', 'North Oslo'],
    [
      'a change by a method that gets it under another name',
      'const trip = this.trip; this.change(trip)',
      'West Oslo',
    ],
  ])('sees %s', (_, change, shown) => {
    const view = page(
      '@State trip: Trip = shared; change(trip: Trip) { trip.title = "West" }',
      'Text(`${this.trip.title} ${this.trip.place.name}`)' + buttons({ go: change }),
      `${MODELS}; const shared = new Trip()`,
    );
    view.tap('go');
    expect(view.texts()).toEqual([shown]);
  });

  test('misses a change through the `this` that a constructor captured', () => {
    const view = page(
      '@State job: Job = new Job()',
      'Text(this.job.status)' + buttons({ go: 'this.job.finish(); log(this.job.status)' }),
      "@Observed class Job { status = 'busy'; finish = () => { this.status = 'done' } }",
    );
    view.tap('go');
    expect([logged(), view.texts()]).toEqual([['done'], ['busy']]);
  });

  test.each([
    ['[3, 1]', 'push(2)', '3,1,2'],
    ['[3, 1]', 'pop()', '3'],
    ['[3, 1]', 'unshift(0)', '0,3,1'],
    ['[3, 1]', 'splice(0, 1, 7, 8)', '7,8,1'],
    ['[3, 1]', 'sort()', '1,3'],
    ['[3, 1]', 'length = 0', ''],
    ['new Set([1])', 'add(2)', '1,2'],
    ['new Set([1])', 'clear()', ''],
    ['new Map([[1, 2]])', 'set(1, 3)', '1,3'],
    ['new Map([[1, 2]])', 'delete(1)', ''],
  ])('sees %s.%s, as one change', (initial, change, shown) => {
    const view = page(
      `@State @Watch('changed') all: Object = ${initial}; changed() { log('changed') }`,
      'Text(`<${Array.from(this.all)}>`)' + buttons({ go: `this.all.${change}` }),
    );
    view.tap('go');
    expect([view.texts(), logged()]).toEqual([[`<${shown}>`], ['changed']]);
  });

  test('sees the setters of a Date, and no change inside an item', () => {
    const view = page(
      '@State day: Date = new Date(2020, 0, 1); @State trips: Trip[] = [new Trip()]',
      'Text(`${this.day.getFullYear()}`) \n Text(this.trips[0].title)' +
        buttons({ go: 'this.day.setFullYear(2031); this.trips[0].title = "West"' }),
      MODELS,
    );
    view.tap('go');
    expect(view.texts()).toEqual(['2031', 'North']);
  });

  test("takes the parent's value once, unless that is undefined", () => {
    const view = page(
      '@State n: number = 1',
      'Child({ a: this.n, b: undefined, c: this.n })' + buttons({ go: 'this.n++' }),
      '@Component struct Child { @State a: number = 7; @State b: number = 8; c: number = 9; build() { Text(`${this.a}${this.b}${this.c}`) } }',
    );
    view.tap('go');
    expect(view.texts()).toEqual(['181']);
  });

  test('a statement that changes what it reads runs twice, with a warning', () => {
    expect(page('@State n: number = 1', 'Text(`${this.n++}`)').texts()).toEqual(['2']);
    expect(console.warnings()).toEqual([expect.stringMatching(/Page\.ets:5 changes state that it reads/)]);
  });

  test('two statements that set each other off are stopped', () => {
    expect(() => page('@State n: number = 1', 'Text(`${this.n++}`) \n Text(`${this.n++}`)')).toThrow(
      /The statement at Page\.ets:\d ran 100 times in a row/,
    );
    console.warnings();
  });
});

describe('@Prop', () => {
  const CHILD = `@Component struct Child {
    @Prop n: number = 5
    build() { Column() { Text('child ' + this.n) ${buttons({ inner: 'this.n += 10' })} } } }`;

  test('changes only locally, until the parent overwrites it', () => {
    const view = page(
      '@State n: number = 1',
      "Text('parent ' + this.n) \n Child({ n: this.n })" + buttons({ outer: 'this.n++' }),
      CHILD,
    );
    view.tap('inner');
    expect(view.texts()).toEqual(['parent 1', 'child 11']);
    view.tap('outer');
    expect(view.texts()).toEqual(['parent 2', 'child 2']);
  });

  test('keeps a local change while the value from the parent stays the same', () => {
    const view = page(
      '@State all: number[] = [1, 2]',
      'Child({ n: this.all[0] })' + buttons({ other: 'this.all[1]++' }),
      CHILD,
    );
    view.tap('inner');
    view.tap('other');
    expect(view.texts()).toEqual(['child 11']);
  });

  test('starts from its default for undefined, and does not follow a plain member', () => {
    const view = page(
      'n: number = 1',
      'Child({ n: undefined }) \n Child({ n: this.n })' + buttons({ go: 'this.n++' }),
      CHILD,
    );
    view.tap('go');
    expect(view.texts()).toEqual(['child 5', 'child 1']);
  });

  test('is a deep copy of the same class, which a change in the parent replaces', () => {
    const view = page(
      '@State trip: Trip = new Trip()',
      'Child({ trip: this.trip })' +
        buttons({ read: 'log(this.trip.title, this.trip.place.name)', outer: 'this.trip.title = "West"' }),
      `${MODELS} @Component struct Child { @Prop trip: Trip
        build() { Column() { Text(this.trip.title + this.trip.place.name)
          ${buttons({ inner: 'this.trip.place.name = "Rome"; this.trip.rename()' })} } } }`,
    );
    view.tap('inner');
    view.tap('read');
    expect([view.texts(), logged()]).toEqual([['EastRome'], [['North', 'Oslo']]]);
    view.tap('outer');
    expect(view.texts()).toEqual(['WestOslo']);
  });

  test('copies cycles, maps and dates', () => {
    page(
      '',
      'Child({ ring: ring })',
      `const ring = { days: new Map([[1, new Date(5)]]) }; ring.self = ring
       @Component struct Child { @Prop ring: Object
         aboutToAppear() { log(this.ring.self.days === this.ring.days, this.ring.days === ring.days, this.ring.days.get(1).getTime()) }
         build() {} }`,
    );
    expect(logged()).toEqual([[true, false, 5]]);
  });
});

describe('@Link', () => {
  const CHILD = `@Component struct Child { @Link n: number
    build() { Column() { Text('child ' + this.n) ${buttons({ inner: 'this.n += 10' })} } } }`;

  test.each(['$n', 'this.n'])('goes both ways from %s, through a struct between', (given) => {
    const view = page(
      '@State n: number = 1',
      `Text('parent ' + this.n) \n Middle({ n: ${given} })` + buttons({ outer: 'this.n++' }),
      `${CHILD} @Component struct Middle { @Link n: number; build() { Child({ n: ${given} }) } }`,
    );
    view.tap('inner');
    view.tap('outer');
    expect(view.texts()).toEqual(['parent 12', 'child 12']);
  });

  test.each([
    ['Child()', 'needs a state variable from its parent'],
    ['Child({ n: this.plain })', 'needs a state variable, but got a plain value'],
    ['Child({ n: this.box.n })', 'needs a state variable, but got a plain value'],
  ])('refuses %s', (call, reason) => {
    expect(() => page('plain = 1; @State box: Object = { n: 1 }', call, CHILD)).toThrow(
      new RegExp(`@Link n of Child \\(Page.ets:\\d+\\) ${reason}`),
    );
  });
});

describe('@Provide and @Consume', () => {
  const leaf = (member: string) => `
    @Component struct Leaf { ${member}; build() { Column() { Text('leaf ' + this.size) ${buttons({ inner: 'this.size++' })} } } }
    @Component struct Middle { build() { Leaf() } }`;

  test.each([
    ['@Provide n', "@Consume('n') size"],
    ["@Provide('size') n", '@Consume size'],
    ["@Provide('alias') n", "@Consume('n') size"],
  ])('%s reaches %s, and back', (provide, consume) => {
    const view = page(
      `${provide}: number = 1`,
      "Text('root ' + this.n) \n Middle()",
      leaf(`${consume}: number`),
    );
    view.tap('inner');
    expect(view.texts()).toEqual(['root 2', 'leaf 2']);
  });

  test('without a provider, a consumer takes its default or fails', () => {
    expect(page('', 'Leaf()', leaf('@Consume size: number = 4')).texts()).toEqual(['leaf 4']);
    expect(() => page('', 'Leaf()', leaf('@Consume size: number'))).toThrow('finds no @Provide named size');
  });

  test('a key is provided twice only with allowOverride', () => {
    const inner = (decorator: string) =>
      `${leaf('@Consume size: number')} @Component struct Inner { ${decorator} size: number = 2; build() { Leaf() } }`;
    const open = (decorator: string) =>
      page('@Provide size: number = 1', 'Inner() \n Leaf()', inner(decorator));
    expect(open("@Provide({ allowOverride: 'size' })").texts()).toEqual(['leaf 2', 'leaf 1']);
    expect(() => open('@Provide')).toThrow('provides size, which is provided already');
  });
});

describe('@Observed and @ObjectLink', () => {
  const TASKS = `
    @Observed class Task { done = false; notes = { count: 0 } }
    @Component struct TaskRow { @ObjectLink task: Task
      build() { Column() { Text(\`row \${this.task.done} \${this.task.notes.count}\`) ${buttons({ assign: 'this.task = new Task()' })} } } }`;
  const open = (change: string) =>
    page(
      '@State tasks: Task[] = [new Task()]',
      'Text(`list ${this.tasks[0].done}`) \n TaskRow({ task: this.tasks[0] })' + buttons({ go: change }),
      TASKS,
    );

  test.each([
    [
      'a property reaches the link, and not the array around it',
      'this.tasks[0].done = true',
      ['list false', 'row true 0'],
    ],
    ['a level below is not seen', 'this.tasks[0].notes.count++', ['list false', 'row false 0']],
    [
      'another item replaces it',
      'const task = new Task(); task.done = true; this.tasks[0] = task',
      ['list true', 'row true 0'],
    ],
  ])('%s', (_, change, texts) => {
    const view = open(change);
    view.tap('go');
    expect(view.texts()).toEqual(texts);
  });

  test('the link cannot be assigned', () => {
    expect(() => open('').tap('assign')).toThrow('@ObjectLink task of TaskRow cannot be assigned');
  });

  test('a class that extends Array, and a subclass of an observed class, are observed', () => {
    const view = page(
      '@State rows: Cells[] = [new Special()]',
      'Line({ cells: this.rows[0] })' +
        buttons({ go: 'this.rows[0].add(4); log(this.rows[0] instanceof Cells, Cells.name)' }),
      `@Observed class Cells extends Array<number> { add(n: number) { this.push(n) } }
       class Special extends Cells {}
       @Component struct Line { @ObjectLink cells: Cells; build() { Text('<' + this.cells.join() + '>') } }`,
    );
    view.tap('go');
    expect([view.texts(), logged()]).toEqual([['<4>'], [[true, 'Cells']]]);
  });
});

describe('@Track', () => {
  const USER = `${MODELS} class User { @Track name = 'Ada'; @Track age = 30; secret = 1 }`;

  test('a change runs only the readers of that property', () => {
    const view = page(
      '@State user: User = new User()',
      "Text(this.user.name).fontSize(ran('name')) \n Text('' + this.user.age).fontSize(ran('age'))" +
        buttons({ age: 'this.user.age++', secret: 'this.user.secret++', all: 'this.user = new User()' }),
      USER,
    );
    logged();
    view.tap('age');
    view.tap('secret');
    expect([logged(), view.texts()]).toEqual([['age'], ['Ada', '31']]);
    view.tap('all');
    expect(logged()).toEqual(['name', 'age']);
  });

  test('the UI may not read a property without it', () => {
    expect(() => page('@State user: User = new User()', "Text('' + this.user.secret)", USER)).toThrow(
      'The UI reads secret of a User',
    );
  });
});

describe('@Watch', () => {
  test('fires at each assignment that changes the value, with the name, and not at first', () => {
    const view = page(
      "@State @Watch('changed') n: number = 0; changed(name: string) { log(name + this.n) }",
      buttons({ go: "log('before'); this.n = 1; this.n = 1; this.n = 2; log('after')" }),
    );
    expect(logged()).toEqual([]);
    view.tap('go');
    expect(logged()).toEqual(['before', 'n1', 'n2', 'after']);
  });

  test('fires at once for a @Link, and for a @Prop when the child is updated, and no more once that is gone', () => {
    const view = page(
      '@State n: number = 0',
      'if (this.n < 2) { Child({ copy: this.n, link: this.n }) }' + buttons({ go: "this.n++; log('set')" }),
      `@Component struct Child { @Prop @Watch('changed') copy: number; @Link @Watch('changed') link: number
        changed(name: string) { log(name) } build() {} }`,
    );
    view.tap('go');
    expect(logged()).toEqual(['link', 'set', 'copy']);
    view.tap('go');
    view.tap('go');
    expect(logged()).toEqual(['link', 'set', 'set']);
  });
});

test('@Require needs a value from the parent', () => {
  const child =
    "@Component struct Child { @Require @Prop title: string = 'none'; build() { Text(this.title) } }";
  expect(page('', "Child({ title: 'Fjord' })", child).texts()).toEqual(['Fjord']);
  expect(() => page('', 'Child()', child)).toThrow('has @Require, but was given no value');
});
