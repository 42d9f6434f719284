package packets

import "github.com/exodus/exodus/internal/ir/flow"

// Values gives the values that one field has in a set.
func (s *Space) Values(f flow.Field, set Set) Values { return s.values(f, s.Forget(set, ^Groups(f))) }
