import { CommandType, IUndoRedoService, type IUndoRedoItem } from "@univerjs/presets";
import { UNIT, type Engine } from "./engine";

interface Change {
  apply(): void;
  revert(): void;
}

const REPLAY = "preview.mutation.replay";

/** Puts the host's changes on Univer's own undo stack, so that Ctrl+Z treats them like the user's. */
export class History {
  private readonly stack;
  private pending: Change[] = [];
  private last?: { group: unknown; item: IUndoRedoItem; changes: Change[] };

  constructor(engine: Engine) {
    this.stack = engine.injector.get(IUndoRedoService);
    engine.commands.registerCommand({
      id: REPLAY,
      type: CommandType.MUTATION,
      handler: (_, params: { replay(): void }) => (params.replay(), true),
    });
  }

  change(apply: () => void, revert: () => void): void {
    apply();
    this.pending.push({ apply, revert });
  }

  /** Makes one undo step of the changes since the last call. Those of one `group` join the same step. */
  commit(group?: unknown): void {
    const changes = this.pending;
    this.pending = [];
    if (changes.length === 0) return;
    const { last } = this;
    if (group !== undefined && last?.group === group && this.stack.pitchTopUndoElement() === last.item) {
      for (const change of changes) last.changes.push(change);
      return;
    }
    const replaying = (replay: () => void) => [{ id: REPLAY, params: { unitId: UNIT, replay } }];
    const item = {
      unitID: UNIT,
      undoMutations: replaying(() => changes.toReversed().forEach((change) => change.revert())),
      redoMutations: replaying(() => changes.forEach((change) => change.apply())),
    };
    this.stack.pushUndoRedo(item);
    this.last = { group, item, changes };
  }

  /** Forgets every undo step if there are new changes, as Excel before ExcelApi 1.20 does after an add-in's write. */
  commitForGood(): void {
    if (this.pending.length > 0) this.clear();
  }

  clear(): void {
    this.pending = [];
    this.stack.clearUndoRedo(UNIT);
  }
}
