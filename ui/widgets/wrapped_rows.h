#pragma once

#include <QStyledItemDelegate>

class QAbstractItemView;

namespace gearbench::ui {

/// Makes each row of a list or a tree as tall as its wrapped text, so that none is cut short. Qt by itself measures
/// text as if it had no icon beside it, and in a tree as if it never wrapped.
class WrappedRows : public QStyledItemDelegate {
public:
    /// Installs itself.
    explicit WrappedRows(QAbstractItemView& view);

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    [[nodiscard]] int widthOf(const QModelIndex& index) const;

    const QAbstractItemView& m_view;
};

} // namespace gearbench::ui
