package compile

import (
	"github.com/exodus/exodus/internal/emit/reportpage"
	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/model"
)

func newSheets(devices []*model.Device) (sheets []*reportpage.Sheet) {
	for _, d := range devices {
		sheets = append(sheets, reportpage.NewSheet(d, len(devices)))
	}
	return sheets
}

// addRules gives each device's sheet its section of the program.
func addRules(sheets []*reportpage.Sheet, devices []*model.Device, main *flowlog.File) {
	byName := map[string]*reportpage.Sheet{}
	for i, d := range devices {
		byName[d.Name] = sheets[i]
	}
	for _, declaration := range main.Declarations {
		if section, ok := declaration.(*flowlog.Device); ok {
			byName[section.Name].AddRules(section)
		}
	}
}

// addPage writes report.html. Sources are its only way to the text of the inputs, so it holds no secret.
func (n *Network) addPage() (err error) {
	sources := map[[2]string]Source{}
	for _, s := range n.Sources {
		sources[[2]string{s.Device, s.File}] = s
	}
	n.Files[reportpage.File], err = n.page.Encode(func(device, file string) []string {
		if s, ok := sources[[2]string{device, file}]; ok {
			return s.Lines()
		}
		return nil
	})
	n.page = reportpage.Page{}
	return err
}
