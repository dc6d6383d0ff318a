import { InputError } from "@homestand/core";
import { sendWarningsTo } from "@homestand/formats/internal";

/** What some work gave, or else why it was refused, and what it had to say on the way. */
export type Heard<Value> = { value?: Value; error?: string; notes: string[] };

let notes: string[] = [];
sendWarningsTo((note) => notes.push(note));

export function heard<Value>(work: () => Value): Heard<Value> {
  const outer = notes;
  notes = [];
  try {
    return { value: work(), notes };
  } catch (error) {
    return { error: refusalIn(error), notes };
  } finally {
    notes = outer;
  }
}

export async function heardLater<Value>(work: () => Promise<Value>): Promise<Heard<Value>> {
  const [outer, own]: string[][] = [notes, []];
  notes = own;
  try {
    return { value: await work(), notes: own };
  } catch (error) {
    return { error: refusalIn(error), notes: own };
  } finally {
    notes = outer;
  }
}

function refusalIn(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}
