package flg

import (
	"strings"
	"unicode/utf8"

	"github.com/exodus/exodus/internal/ir/flowlog"
)

// maxCellWidth is the widest value that widens its column; a wider one overflows in its own row.
const maxCellWidth = 40

func (p *printer) rowsHeading(rows *flowlog.Rows) {
	p.begin("ROWS ", rows.Table.Text)
	if len(rows.Common) > 0 {
		enclosed(p, "(", rows.Common, func(a flowlog.Assignment) {
			p.write(a.Field.Text, ": ")
			p.term(a.Value)
		}, ")")
	}
}

// rows prints a table with its values in columns, under the headings and before the origins.
func (p *printer) rows(rows *flowlog.Rows) {
	// The comment marker is part of the first heading, so the others stand over their values.
	headings := make([]string, len(rows.Headings))
	for i, heading := range rows.Headings {
		headings[i] = either(i == 0, "// ", "") + unlikeOrigin(strings.TrimRight(escape(heading), " \t"))
	}
	cells := make([][]string, len(rows.Rows))
	for i, row := range rows.Rows {
		cells[i] = cellsOf(row)
	}
	stops := columnStops(headings, cells)

	if len(headings) > 0 {
		p.aligned(headings, stops)
		p.trimLine()
		p.write("\n")
	}
	for i, row := range rows.Rows {
		p.notes(row.Notes)
		width := p.aligned(cells[i], stops)
		if row.Origin.Known() {
			p.pad(max(stops[len(stops)-1]-width, 1) + 1)
			p.origin(row.Origin)
		}
		p.write("\n")
	}
}

// cellsOf gives each value with the comma or semicolon after it.
func cellsOf(row flowlog.Row) []string {
	cells := make([]string, len(row.Values))
	var cell printer
	for i, value := range row.Values {
		cell.out = cell.out[:0]
		cell.term(value)
		cell.write(either(i == len(row.Values)-1, ";", ","))
		cells[i] = string(cell.out)
	}
	return cells
}

// columnStops gives the offset at which each column starts, and one more for the end of the last.
func columnStops(headings []string, cells [][]string) []int {
	var widths []int
	measure := func(line []string) {
		for i, cell := range line {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if width := utf8.RuneCountInString(cell); width <= maxCellWidth {
				widths[i] = max(widths[i], width)
			}
		}
	}
	measure(headings)
	for _, line := range cells {
		measure(line)
	}
	stops := make([]int, len(widths)+1)
	for i, width := range widths {
		stops[i+1] = stops[i] + width + 1
	}
	return stops
}

// aligned begins a line with each cell at its stop, or as near as it can be, and gives the line's width.
func (p *printer) aligned(cells []string, stops []int) (width int) {
	p.begin()
	for i, cell := range cells {
		if i > 0 {
			gap := max(stops[i]-width, 1)
			p.pad(gap)
			width += gap
		}
		p.write(cell)
		width += utf8.RuneCountInString(cell)
	}
	return width
}

func (p *printer) pad(spaces int) {
	for range spaces {
		p.out = append(p.out, ' ')
	}
}

// trimLine removes the padding that empty headings leave.
func (p *printer) trimLine() {
	for p.out[len(p.out)-1] == ' ' {
		p.out = p.out[:len(p.out)-1]
	}
}
