#pragma once

#include "ui/snapshot.h"
#include "ui/text/formatter.h"

namespace gearbench::ui {

/// A table of plain text, for the window and the report alike. Without rows, its caption says why.
struct Listing {
    struct Row {
        QStringList cells;
        std::function<void(Project&)> choose{}; ///< What picking the row does, if anything.
        std::vector<std::string> steps{};       ///< For each cell, the id of the working that a click opens.
    };

    QString caption;
    QStringList heads{};
    std::vector<double> shares{}; ///< Of the width, for each column.
    std::vector<Row> rows{};
    QString remark{}; ///< Shown beneath.
};

/// For a support or a loose wheel.
Listing bearingChoices(const Snapshot& snapshot, const PartRef& place, const Formatter& format);
Listing bearingLoadListing(const Snapshot& snapshot, const PartRef& place, const Formatter& format);
Listing materialChoices(const Snapshot& snapshot, int wheel, const Formatter& format);
Listing methodListing(const Snapshot& snapshot, int mesh, int loadCase, const Formatter& format);
Listing lossListing(const Snapshot& snapshot, const Formatter& format);
Listing partsListing(const Snapshot& snapshot, const Formatter& format);

} // namespace gearbench::ui
