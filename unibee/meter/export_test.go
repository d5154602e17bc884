package meter

import "sync"

// SharedMemory returns the default store in a form that several meters can share, as they would Redis.
func SharedMemory() Store { return &sharedMemory{} }

type sharedMemory struct{ tables sync.Map }

func (s *sharedMemory) Table(name string) Table {
	table, _ := s.tables.LoadOrStore(name, memoryStore(1000).Table(name))
	return table.(Table)
}

// NamedTable is the table of the default product's customers under [WithAccountName].
func NamedTable(account string) string { return "named-" + digest(account) + ".0" }
