// The wire format of the Office.js client: a table of paths to objects, and a list of actions on them.
import { HostError, Unmodelled, found, type HostObject } from "./host-object";

const PATH = { root: 1, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

interface Member {
  readonly Id: number;
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments?: unknown[]; readonly ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Member {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Member {
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface RequestBody {
  readonly ObjectPaths: Readonly<Record<number, ObjectPath | undefined>>;
  readonly Actions: readonly Action[];
}

/** Carries out one request. As in Excel, the actions before a failing one stay done. */
export class Request {
  private readonly objects = new Map<number, HostObject | null>();

  constructor(
    private readonly root: HostObject,
    private readonly body: RequestBody,
    private readonly beforeLoad: () => Promise<void>,
  ) {}

  async answer(): Promise<object> {
    const Results: { ActionId: number; Value: unknown }[] = [];
    const TraceIds: number[] = [];
    for (const [index, action] of this.body.Actions.entries()) {
      try {
        if (action.ActionType === ACTION.load) await this.beforeLoad();
        if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
        const Value = action.ActionType === ACTION.trace ? null : this.perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        return { Error: { ...describe(error), ActionIndex: index }, ProcessedResults: { Results }, TraceIds };
      }
    }
    return { Results, TraceIds };
  }

  private perform(action: Action): unknown {
    const target = this.objectAt(action.ObjectPathId);
    if (target === null) return null;
    switch (action.ActionType) {
      case ACTION.instantiate:
        return identity(target);
      case ACTION.load:
        return load(target, action.QueryInfo?.Select ?? []);
      case ACTION.call:
        return member(target, target.call, action.Name)(...this.argumentsOf(action));
      case ACTION.set:
        return void member(target, target.set, action.Name)(this.argumentsOf(action)[0]);
      default:
        throw new Unmodelled(`actions of type ${action.ActionType}`);
    }
  }

  /** A path is followed once in a request, since a method such as Add has effects. */
  private objectAt(id: number): HostObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(found(this.body.ObjectPaths[id])));
    return this.objects.get(id) ?? null;
  }

  private follow(path: ObjectPath): HostObject | null {
    const type = path.ObjectPathType;
    if (type === PATH.root) return this.root;
    if (!Object.values(PATH).includes(type)) throw new Unmodelled(`object paths of type ${type}`);
    const parent = this.objectAt(path.ParentObjectPathId);
    return (
      parent && member(parent, parent.to, type === PATH.indexer ? "GetItem" : path.Name)(...this.argumentsOf(path))
    );
  }

  private argumentsOf({ ArgumentInfo }: Member): unknown[] {
    return (ArgumentInfo?.Arguments ?? []).map((value, k) => {
      const path = ArgumentInfo?.ReferencedObjectPathIds?.[k];
      return typeof path === "number" && path > 0 ? this.objectAt(path) : value;
    });
  }
}

function member<T>({ type }: HostObject, members: Readonly<Record<string, T>> | undefined, name: string): T {
  if (!members || !Object.hasOwn(members, name)) throw new Unmodelled(`${type}.${name}`);
  return members[name];
}

function identity({ id }: HostObject): object {
  return id === undefined ? {} : { Id: id, _Id: id };
}

function load(object: HostObject, select: readonly string[]): object {
  if (select.length === 0) throw new Unmodelled(`a load of everything in a ${object.type}`);
  if (object.items) return { _Items: object.items().map((item) => load(item, select)) };
  const names = select.map((name) => name[0].toUpperCase() + name.slice(1));
  return {
    ...identity(object),
    ...Object.fromEntries(names.map((name) => [name, member(object, object.get, name)()])),
  };
}

/** Anything but a refusal that Excel would make is logged as an error too, which fails a browser test. */
function describe(error: unknown): { Code: string; Message: string } {
  if (!(error instanceof HostError) || error instanceof Unmodelled) console.error(error);
  return error instanceof HostError
    ? { Code: error.code, Message: error.message }
    : { Code: "GeneralException", Message: String(error) };
}
