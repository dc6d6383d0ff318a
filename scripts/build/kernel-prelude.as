// AssemblyScript for what the kernels take from outside their own files, and from their lanes.ts.

// An array is a bare address.
@unmanaged class Words {
  @inline @operator("[]") get(index: i32): i32 { return load<i32>(changetype<usize>(this) + (index << 2)); }
  @inline @operator("[]=") set(index: i32, value: i32): void { store<i32>(changetype<usize>(this) + (index << 2), value); }
  @inline four(index: i32): v128 { return v128.load(changetype<usize>(this) + (index << 2)); }
  @inline fourTimes(index: i32): v128 { return v128.load32_splat(changetype<usize>(this) + (index << 2)); }
  @inline setFour(index: i32, values: v128): void { v128.store(changetype<usize>(this) + (index << 2), values); }
}

@unmanaged class Bytes {
  @inline @operator("[]") get(index: i32): i32 { return load<u8>(changetype<usize>(this) + index); }
  @inline @operator("[]=") set(index: i32, value: i32): void { store<u8>(changetype<usize>(this) + index, value); }
}

@unmanaged class Reals {
  @inline @operator("[]") get(index: i32): f64 { return load<f64>(changetype<usize>(this) + (index << 3)); }
  @inline @operator("[]=") set(index: i32, value: f64): void { store<f64>(changetype<usize>(this) + (index << 3), value); }
  @inline two(index: i32): v128 { return v128.load(changetype<usize>(this) + (index << 3)); }
}

@external("env", "fillRow") declare function fillRow(row: i32, team: i32, hosts: i32, place: i32): void;

@inline function lowestBit(bits: i32): i32 { return ctz(bits); }
@inline function popCount(bits: i32): i32 { return popcnt(bits); }
@inline function isBelow(one: i32, other: i32): i32 { return i32(one < other); }
@inline function imul(one: i32, other: i32): i32 { return one * other; }

@inline function addRows(sums: Words, to: i32, table: Words, from: i32, more: Words, lanes: i32): void {
  for (let lane = 0; lane < lanes; lane += 4) sums.setFour(to + lane, i32x4.add(table.four(from + lane), more.four(lane)));
}

@inline function foldSquare(folded: Words, square: Words, lanes: i32): void {
  for (let row = 0; row < lanes; row += 4) {
    for (let lane = 0; lane < lanes; lane += 4) {
      const from = lane * lanes + row, to = row * lanes + lane;
      const a = square.four(from), b = square.four(from + lanes);
      const c = square.four(from + 2 * lanes), d = square.four(from + 3 * lanes);
      const ab01 = i32x4.shuffle(a, b, 0, 4, 1, 5), ab23 = i32x4.shuffle(a, b, 2, 6, 3, 7);
      const cd01 = i32x4.shuffle(c, d, 0, 4, 1, 5), cd23 = i32x4.shuffle(c, d, 2, 6, 3, 7);
      folded.setFour(to, i32x4.min_s(square.four(to), i64x2.shuffle(ab01, cd01, 0, 2)));
      folded.setFour(to + lanes, i32x4.min_s(square.four(to + lanes), i64x2.shuffle(ab01, cd01, 1, 3)));
      folded.setFour(to + 2 * lanes, i32x4.min_s(square.four(to + 2 * lanes), i64x2.shuffle(ab23, cd23, 0, 2)));
      folded.setFour(to + 3 * lanes, i32x4.min_s(square.four(to + 3 * lanes), i64x2.shuffle(ab23, cd23, 1, 3)));
    }
  }
}

@inline function twoLowest(best: Words, second: Words, square: Words, prices: Words, lanes: i32): void {
  for (let lane = 0; lane < lanes; lane += 4) {
    let lowest = i32x4.splat(0x7fffffff), next = lowest;
    for (let row = 0, at = lane; row < lanes; row += 2, at += 2 * lanes) {
      const one = i32x4.sub(square.four(at), prices.fourTimes(row));
      const other = i32x4.sub(square.four(at + lanes), prices.fourTimes(row + 1));
      const lower = i32x4.min_s(one, other);
      next = i32x4.min_s(i32x4.min_s(next, i32x4.max_s(one, other)), i32x4.max_s(lowest, lower));
      lowest = i32x4.min_s(lowest, lower);
    }
    best.setFour(lane, lowest);
    second.setFour(lane, next);
  }
}

@inline function whoIsBelow(table: Words, at: i32, prices: Words, bound: i32, lanes: i32): i32 {
  const bounds = i32x4.splat(bound);
  let found = 0;
  for (let lane = 0; lane < lanes; lane += 4)
    found |= i32x4.bitmask(i32x4.lt_s(i32x4.sub(table.four(at + lane), prices.four(lane)), bounds)) << lane;
  return found;
}

@inline function countAbove(row: Words, bound: i32, lanes: i32): i32 {
  const bounds = i32x4.splat(bound);
  let count = 0;
  for (let lane = 0; lane < lanes; lane += 4) count += popcnt(i32x4.bitmask(i32x4.gt_s(row.four(lane), bounds)));
  return count;
}

@inline function whoRunsTooLong(masks: Words, count: i32, bits: i32, starts: i32, shift1: i32, shift2: i32): i32 {
  const both = i32x4.splat(bits), none = i32x4.splat(0);
  let sound = 0;
  for (let team = 0; team < count; team += 4) {
    const before = masks.four(team), pair = v128.and(before, both);
    const mask = v128.xor(before, v128.andnot(both, v128.or(i32x4.eq(pair, both), i32x4.eq(pair, none))));
    let run = v128.not(v128.xor(mask, i32x4.shr_s(mask, 1)));
    run = v128.and(run, i32x4.shr_s(run, shift1));
    run = v128.and(v128.and(run, i32x4.shr_s(run, shift2)), i32x4.splat(starts));
    sound |= i32x4.bitmask(i32x4.eq(run, none)) << team;
  }
  return ~sound & ((1 << count) - 1);
}

// Distances lie on a grid where every sum is exact, so the order of adding makes no difference.
@inline function costOfTrading(amounts: Reals, prices: Reals, one: i32, other: i32, length: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at = 0; at < length; at += 2) {
    const dearer = f64x2.sub(prices.two(other + at), prices.two(one + at));
    sum = f64x2.add(sum, f64x2.mul(dearer, f64x2.sub(amounts.two(one + at), amounts.two(other + at))));
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
