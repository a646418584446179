// The parts of Phaser that the game uses, imported from its sources so that the rest is not downloaded. To use another
// part, import it here and add it to `phaser`. The `Phaser` namespace is for types only.
/// <reference types="phaser" />

// Every scene looks these up by name, so they must have registered themselves.
import "phaser/src/cameras/2d/CameraManager.js";
import "phaser/src/events/EventEmitter.js";
import "phaser/src/gameobjects/DisplayList.js";
import "phaser/src/gameobjects/GameObjectCreator.js";
import "phaser/src/gameobjects/GameObjectFactory.js";
import "phaser/src/gameobjects/UpdateList.js";
import "phaser/src/scene/ScenePlugin.js";
// Adds the method that bloom calls.
import "phaser/src/filters/ParallelFilters.js";
import AddEffectBloom from "phaser/src/actions/AddEffectBloom.js";
import constants from "phaser/src/const.js";
import Game from "phaser/src/core/Game.js";
import GameObject from "phaser/src/gameobjects/GameObject.js";
import BlendModes from "phaser/src/renderer/BlendModes.js";
import RendererEvents from "phaser/src/renderer/events/index.js";
import DrawingContext from "phaser/src/renderer/webgl/DrawingContext.js";
import VertexBufferLayout from "phaser/src/renderer/webgl/wrappers/WebGLVertexBufferLayoutWrapper.js";
import ScaleModes from "phaser/src/scale/const/SCALE_MODE_CONST.js";
import SceneEvents from "phaser/src/scene/events/index.js";

export const phaser = {
  AddEffectBloom: AddEffectBloom as typeof Phaser.Actions.AddEffectBloom,
  BlendModes: BlendModes as typeof Phaser.BlendModes,
  DrawingContext: DrawingContext as typeof Phaser.Renderer.WebGL.DrawingContext,
  Game: Game as typeof Phaser.Game,
  GameObject: GameObject as typeof Phaser.GameObjects.GameObject,
  RendererEvents: RendererEvents as typeof Phaser.Renderer.Events,
  ScaleModes: ScaleModes as typeof Phaser.Scale.ScaleModes,
  SceneEvents: SceneEvents as typeof Phaser.Scenes.Events,
  VertexBufferLayout: VertexBufferLayout as typeof Phaser.Renderer.WebGL.Wrappers.WebGLVertexBufferLayoutWrapper,
  WEBGL: (constants as typeof Phaser).WEBGL,
};
