"""Puts the package and the study's files into the wheel and the sdist, and nothing else."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Bundle(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root, wheel = Path(self.root), self.target_name == "wheel"
        package = root / "src" / "pelve"
        template = runpy.run_path(str(package / "_workflow" / "copy.py"))
        for folder, files, prefix in (
            (package, template["package_files"], "pelve/" if wheel else "src/pelve/"),
            (root, template["study_files"], f"pelve/{template['BUNDLE']}/" if wheel else ""),
        ):
            for path in files(folder):
                build_data["force_include"][str(folder / path)] = prefix + path.as_posix()
