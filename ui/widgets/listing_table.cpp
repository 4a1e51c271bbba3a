#include "ui/widgets/listing_table.h"

#include "ui/widgets/wrapped_rows.h"

#include <QScrollBar>

namespace gearbench::ui {

ListingTable::ListingTable(QWidget* parent) : QTreeWidget(parent) {
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setSelectionBehavior(SelectItems);
    new WrappedRows(*this);
}

void ListingTable::present(const Listing& listing) {
    const int scrolled = accessibleName() == listing.caption ? verticalScrollBar()->value() : 0;
    setAccessibleName(listing.caption);
    clear();
    setColumnCount(countOf(listing.heads));
    setHeaderLabels(listing.heads);
    for (const Listing::Row& row : listing.rows)
        (new QTreeWidgetItem(this, row.cells))->setToolTip(0, "<p>" + row.cells.value(0).toHtmlEscaped() + "</p>");
    m_shares = listing.shares;
    shareWidth();
    verticalScrollBar()->setValue(scrolled);
}

void ListingTable::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    shareWidth();
}

void ListingTable::shareWidth() {
    for (int i = 0; i < countOf(m_shares); ++i)
        setColumnWidth(i, static_cast<int>(m_shares[i] * (width() - 24)));
}

} // namespace gearbench::ui
