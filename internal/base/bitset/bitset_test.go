package bitset

import (
	"bytes"
	"slices"
	"testing"
)

func of(members ...int) Set {
	var s Set
	for _, i := range members {
		s.Add(i)
	}
	return s
}

func TestSetsOfDifferentLengths(t *testing.T) {
	s := of(1, 64, 200)
	if !s.Has(64) || s.Has(65) || s.Has(9000) {
		t.Error("Has is wrong")
	}
	if i, ok := s.Common(of(2, 64)); !ok || i != 64 {
		t.Errorf("Common = %d, %v", i, ok)
	}
	in, out := s.Split(of(1, 2))
	if !slices.Equal(slices.Collect(in.All()), []int{1}) || !slices.Equal(slices.Collect(out.All()), []int{64, 200}) {
		t.Errorf("Split = %v, %v", in, out)
	}
	if s.AddAll(of(1)) || !s.AddAll(of(300)) || !s.Has(300) {
		t.Error("AddAll must report growth, and only growth")
	}
}

func TestKeysIgnoreSpareRoom(t *testing.T) {
	roomy := Many(2, 500)
	roomy[0].Add(3)
	if !bytes.Equal(roomy[0].AppendKey(nil), of(3).AppendKey(nil)) || bytes.Equal(roomy[1].AppendKey(nil), of(3).AppendKey(nil)) {
		t.Error("keys must be equal exactly for equal sets")
	}
}

func TestGrowingLeavesNeighboursAlone(t *testing.T) {
	sets := Many(2, 64)
	sets[0].Add(64)
	if sets[1].Has(0) {
		t.Error("one set wrote into the next")
	}
}
