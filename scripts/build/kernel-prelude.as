// AssemblyScript for what the beam's kernel takes from outside its own files, and from kernel/lanes.ts.

// An array is a bare address.
@unmanaged class Words {
  @inline @operator("[]") get(index: i32): i32 { return load<i32>(changetype<usize>(this) + (index << 2)); }
  @inline @operator("[]=") set(index: i32, value: i32): void { store<i32>(changetype<usize>(this) + (index << 2), value); }
  // It may read past an array's end, but not past the memory's, since the trail comes last.
  @inline four(index: i32): v128 { return v128.load(changetype<usize>(this) + (index << 2)); }
}

@unmanaged class Bytes {
  @inline @operator("[]") get(index: i32): i32 { return load<u8>(changetype<usize>(this) + index); }
  @inline @operator("[]=") set(index: i32, value: i32): void { store<u8>(changetype<usize>(this) + index, value); }
}

@external("env", "fillRow") declare function fillRow(row: i32, team: i32, hosts: i32, place: i32): void;

@inline function lowestBit(bits: i32): i32 { return ctz(bits); }
@inline function isBelow(one: i32, other: i32): i32 { return i32(one < other); }
@inline function imul(one: i32, other: i32): i32 { return one * other; }

@inline function whoIsBelow(words: Words, at: i32, count: i32, among: i32, bound: i32): i32 {
  const bounds = i32x4.splat(bound);
  let found = 0;
  for (let team = 0; team < count; team += 4) found |= i32x4.bitmask(i32x4.lt_s(words.four(at + team), bounds)) << team;
  return found & among;
}

@inline function whoHasBit(words: Words, at: i32, count: i32, among: i32, bit: i32): i32 {
  let found = 0;
  for (let team = 0; team < count; team += 4) found |= i32x4.bitmask(i32x4.shl(words.four(at + team), 31 - bit)) << team;
  return found & among;
}
