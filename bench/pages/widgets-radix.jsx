import * as Dialog from "@radix-ui/react-dialog";
import * as Menu from "@radix-ui/react-dropdown-menu";
import * as Tabs from "@radix-ui/react-tabs";

export const Widgets = () => (
  <>
    <Tabs.Root defaultValue="details">
      <Tabs.List aria-label="Product">
        <Tabs.Trigger value="details">Details</Tabs.Trigger>
        <Tabs.Trigger value="reviews">Reviews</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="details">A tin of tea.</Tabs.Content>
      <Tabs.Content value="reviews">No reviews yet.</Tabs.Content>
    </Tabs.Root>
    <Menu.Root>
      <Menu.Trigger>Actions</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content>
          <Menu.Item>Share</Menu.Item>
          <Menu.Item>Print</Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
    <Dialog.Root>
      <Dialog.Trigger>Delivery</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content>
          <Dialog.Title>Delivery times</Dialog.Title>
          <Dialog.Description>By the next ferry.</Dialog.Description>
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  </>
);
