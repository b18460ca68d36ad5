// SPDX-License-Identifier: GPL-2.0-only
// The test card of card.c, drawn by Qt.
import QtQuick

Window {
	visibility: Window.FullScreen
	color: "black"
	onFrameSwapped: console.warn("drawn", Screen.name, width + "x" + height)

	Rectangle {
		anchors.fill: parent
		color: "black"
		border { color: "white"; width: parent.height / 36 }
	}

	Rectangle {
		anchors.centerIn: parent
		height: parent.height / 2
		width: height
		radius: height / 2
		color: "yellow"
	}
}
